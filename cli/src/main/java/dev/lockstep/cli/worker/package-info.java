/** Runs a subject's code in another JVM, where it can do no harm to the report. */
@NullMarked
package dev.lockstep.cli.worker;

import org.jspecify.annotations.NullMarked;
