package org.gusset.io.internal.generate;

/**
 * The size of a generated structure, in kN and m.
 *
 * @param size the panels, spans or bays; the joints along a lattice
 * @param rows the storeys of a frame; the joints up a lattice
 * @param width of one panel, span, bay or cell
 * @param height of a girder, or of one storey or cell
 * @param load downwards: on each loaded joint of a truss, or per length of a beam
 */
public record Dimensions(int size, int rows, double width, double height, double load) {}
