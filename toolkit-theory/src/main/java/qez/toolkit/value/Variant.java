package qez.toolkit.value;

import org.jspecify.annotations.Nullable;

/** A member of a free type: the number of its branch, and a constructor's plain argument. */
record Variant(int branch, @Nullable Value argument) implements Value {}
