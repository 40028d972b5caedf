package dev.intermission.cli;

/** What {@code --format} selects. */
enum OutputFormat {
    TABLE,
    JSON
}
