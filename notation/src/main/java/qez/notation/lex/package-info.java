/** Text to tokens: finds the formal paragraphs of a document, and removes their mark-up. */
@NullMarked
package qez.notation.lex;

import org.jspecify.annotations.NullMarked;
