package org.outrank.cli;

import picocli.CommandLine.Command;

@Command(name = "history")
final class HistoryCommand {}
