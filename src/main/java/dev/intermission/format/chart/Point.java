package dev.intermission.format.chart;

/** A place on a chart, in the units of its axes. */
public record Point(double x, double y) {}
