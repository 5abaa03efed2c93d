package org.gusset.result;

/**
 * What an analysis was asked to find beyond linear statics.
 *
 * @param mass the loads that count as mass in vibration, as a formula such as {@code G + 0.3*Q}; empty if none do
 * @param preload the loads about which the structure vibrates, likewise
 */
public record Scope(
        int bucklingModes, int vibrationModes, boolean secondOrder, boolean collapse, String mass, String preload) {}
