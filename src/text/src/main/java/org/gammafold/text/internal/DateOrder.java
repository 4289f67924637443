package org.gammafold.text.internal;

/** How to read a date such as 03/04/2027. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST
}
