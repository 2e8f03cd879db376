/** The search for false alarms on the JDK. */
@NullMarked
package dev.lockstep.bench.jdk;

import org.jspecify.annotations.NullMarked;
