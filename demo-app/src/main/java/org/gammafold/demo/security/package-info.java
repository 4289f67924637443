/** Who may use the app: anybody on this machine while it listens on loopback, and otherwise only those with the login. */
@NullMarked
package org.gammafold.demo.security;

import org.jspecify.annotations.NullMarked;
