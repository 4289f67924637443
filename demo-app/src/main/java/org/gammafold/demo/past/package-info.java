/** What has happened by the time of a replan: the records, and the earlier plan where nothing speaks against it. */
@NullMarked
package org.gammafold.demo.past;

import org.jspecify.annotations.NullMarked;
