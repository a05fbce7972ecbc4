package org.outrank.cli;

import picocli.CommandLine.Command;

@Command(name = "infer")
final class InferCommand {}
