package org.outrank.cli;

import picocli.CommandLine.Command;

@Command(name = "graph")
final class GraphCommand {}
