package qez.toolkit.value;

/** A string. */
record Text(String text) implements Value {}
