/** Queues and deques: their reference, their operations and their meanings. */
@NullMarked
package dev.lockstep.internal.family.queue;

import org.jspecify.annotations.NullMarked;
