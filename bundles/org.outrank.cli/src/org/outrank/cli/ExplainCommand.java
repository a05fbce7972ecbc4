package org.outrank.cli;

import picocli.CommandLine.Command;

@Command(name = "explain")
final class ExplainCommand {}
