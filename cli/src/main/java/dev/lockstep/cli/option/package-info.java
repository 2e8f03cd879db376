/** Options that several commands share, as picocli mixins. */
@NullMarked
package dev.lockstep.cli.option;

import org.jspecify.annotations.NullMarked;
