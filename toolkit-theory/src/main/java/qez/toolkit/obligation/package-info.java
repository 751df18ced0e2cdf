/**
 * Obligations as items of a session, the script commands for state machines, and the procedures
 * that settle consistency: witnesses, recursion, finitary free types and contradictions. All
 * results are theorems of the kernel, made with the laws of {@code recursion.tex}.
 */
@NullMarked
package qez.toolkit.obligation;

import org.jspecify.annotations.NullMarked;
