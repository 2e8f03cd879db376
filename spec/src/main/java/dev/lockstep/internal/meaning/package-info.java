/** What a library's own methods can mean, each as its effect on the java.util reference. */
@NullMarked
package dev.lockstep.internal.meaning;

import org.jspecify.annotations.NullMarked;
