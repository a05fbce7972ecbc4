package org.outrank.cli;

import picocli.CommandLine.Command;

@Command(name = "relate")
final class RelateCommand {}
