/** What both ends of a connection agree on, beyond the messages. */
@NullMarked
package dev.lcdsim.proto;

import org.jspecify.annotations.NullMarked;
