package qez.toolkit.value;

/**
 * A value of Z. It does not carry its type: a binding is the tuple of its components in the order
 * of their names, and the members of a given set are the numbers from 1.
 */
public interface Value {}
