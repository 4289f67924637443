/** What a dispatcher enters: days, with their trips and vehicles. These records are also the JSON that is served and stored. */
@NullMarked
package org.gammafold.demo.day;

import org.jspecify.annotations.NullMarked;
