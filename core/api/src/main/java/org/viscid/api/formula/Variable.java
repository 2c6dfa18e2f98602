package org.viscid.api.formula;

/** Time, a coordinate or an input: what a formula can be differentiated by. */
public interface Variable extends Formula {}
