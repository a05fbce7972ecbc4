package org.outrank.cli;

import picocli.CommandLine.Command;

@Command(name = "experiment")
final class ExperimentCommand {}
