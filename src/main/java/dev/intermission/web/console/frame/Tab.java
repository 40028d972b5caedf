package dev.intermission.web.console.frame;

/** One of a row of links that filter a list, with how many items it would show. */
public record Tab(String label, String link, long count, boolean current) {}
