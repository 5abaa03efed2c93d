package org.gusset.result;

/** What an analysis was asked to find beyond linear statics. */
public record Scope(int bucklingModes, int vibrationModes, boolean secondOrder, boolean collapse) {}
