package qez.notation.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Span;

/** {@code D | P}; there may be no declarations, and no predicate. */
public record SchemaText(Span span, List<Declaration> declarations, @Nullable Phrase predicate) {}
