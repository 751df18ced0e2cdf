/** What reading and printing share: the spellings of symbols, and the operators in force. */
@NullMarked
package qez.notation.markup;

import org.jspecify.annotations.NullMarked;
