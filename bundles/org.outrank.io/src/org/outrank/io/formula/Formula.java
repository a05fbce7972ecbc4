package org.outrank.io.formula;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.MapBasedFunctionDictionary;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.io.table.Labels;

/**
 * How a measure follows from columns and earlier measures, as in {@code time=[Qty]*[min/pc]/[Speed]}. EvalEx parses it.
 * Its tree is then calculated in doubles, since an instance may have a million pairs.
 */
public final class Formula {
    /** A column by its heading, or else an earlier measure by its name. */
    public record Operand(String name, boolean isColumn) {}

    private static final ExpressionConfiguration ARITHMETIC = ExpressionConfiguration.builder()
            .functionDictionary(new MapBasedFunctionDictionary())
            .defaultConstants(Map.of())
            .arraysAllowed(false)
            .structuresAllowed(false)
            .implicitMultiplicationAllowed(false)
            .build();
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d_]+|.", Pattern.DOTALL);
    private static final Pattern VARIABLE = Pattern.compile(" v(\\d+) ");
    /** Keeps the depth of the tree within the stack. */
    private static final int LONGEST = 2000;

    private final String text;
    private final String measure;
    private final List<Operand> operands = new ArrayList<>();
    /** The right side with v0, v1 and so on for the operands. */
    private final String expression;

    private final ToDoubleFunction<double[]> calculation;

    /** Reads {@code NAME=FORMULA}, which may use these measures. */
    public Formula(String text, List<String> earlierMeasures) {
        this.text = text;
        int sign = text.indexOf('=');
        measure = Labels.clean(text.substring(0, Math.max(0, sign)));
        if (measure.isEmpty() || text.substring(sign + 1).isBlank() || text.length() > LONGEST) {
            throw fault("write NAME=FORMULA, as in time=[Qty]*[min/pc]/[Speed].");
        }
        expression = withVariables(text.substring(sign + 1), earlierMeasures);
        try {
            calculation = compiled(new Expression(expression, ARITHMETIC).getAbstractSyntaxTree());
        } catch (ParseException e) {
            throw new InputException(
                    fault("a sign or a parenthesis is missing or too many; correct it.")
                            .getMessage(),
                    e);
        }
    }

    /** What stands before the equals sign, perhaps with a unit, as in "time (h)". */
    public String measure() {
        return measure;
    }

    /** Each once, in the order of their first use. */
    public List<Operand> operands() {
        return List.copyOf(operands);
    }

    /** With a value for each operand. The result is not finite if one is NaN, or after a division by 0. */
    public double calculate(double... values) {
        return calculation.applyAsDouble(values);
    }

    /** The right side with a text for each operand, as in "20 x 15 / 0.8". */
    public String spelled(IntFunction<String> operand) {
        String spaced = expression.replace("*", " x ").replaceAll("([/+])|(?<=[ \\d)])(-)", " $1$2 ");
        return VARIABLE.matcher(spaced)
                .replaceAll(variable -> Matcher.quoteReplacement(operand.apply(Integer.parseInt(variable.group(1)))))
                .strip();
    }

    @Override
    public String toString() {
        return text;
    }

    /** The end of the heading that begins with the bracket at this place, which may hold brackets itself; else -1. */
    static int closingBracket(String text, int open) {
        int depth = 0;
        for (int at = open; at < text.length(); at++) {
            depth += text.charAt(at) == '[' ? 1 : text.charAt(at) == ']' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return -1;
    }

    private String withVariables(String right, List<String> measures) {
        StringBuilder result = new StringBuilder();
        int at = 0;
        while (at < right.length()) {
            char next = right.charAt(at);
            Matcher number = NUMBER.matcher(right).region(at, right.length());
            Optional<String> earlier = measureAt(right, at, measures);
            if (next == '[') {
                int end = closingBracket(right, at);
                if (end < 0) {
                    throw fault("a [ is not closed; write a column as [Heading].");
                }
                result.append(variable(new Operand(Labels.clean(right.substring(at + 1, end)), true)));
                at = end + 1;
            } else if (earlier.isPresent()) {
                result.append(variable(new Operand(earlier.get(), false)));
                at += earlier.get().length();
            } else if (number.lookingAt()) {
                at = number.end();
                if (result.toString().matches(".*\\d") || Double.isInfinite(Double.parseDouble(number.group()))) {
                    throw fault(number.group() + " is too large, or a sign is missing before it; correct it.");
                }
                result.append(Texts.number(Double.parseDouble(number.group())));
            } else if ("+-*/()".indexOf(next) >= 0 || Character.isWhitespace(next)) {
                result.append(Character.isWhitespace(next) ? "" : next);
                at++;
            } else {
                throw unknown(
                        WORD.matcher(right.substring(at))
                                .results()
                                .findFirst()
                                .orElseThrow()
                                .group(),
                        measures);
            }
        }
        return result.toString();
    }

    private static Optional<String> measureAt(String text, int at, List<String> measures) {
        return measures.stream()
                .filter(name -> text.regionMatches(true, at, name, 0, name.length())
                        && (at + name.length() == text.length()
                                || !Character.isLetterOrDigit(text.charAt(at + name.length()))))
                .max(Comparator.comparingInt(String::length));
    }

    private String variable(Operand operand) {
        if (!operands.contains(operand)) {
            operands.add(operand);
        }
        return " v" + operands.indexOf(operand) + " ";
    }

    private ToDoubleFunction<double[]> compiled(ASTNode node) {
        String token = node.getToken().getValue();
        List<ToDoubleFunction<double[]>> parts =
                node.getParameters().stream().map(this::compiled).toList();
        if (parts.isEmpty()) {
            if (token.startsWith("v")) {
                int place = Integer.parseInt(token.substring(1));
                return values -> values[place];
            }
            double number = Double.parseDouble(token);
            return values -> number;
        }
        ToDoubleFunction<double[]> left = parts.size() == 1 ? values -> 0 : parts.get(0);
        ToDoubleFunction<double[]> right = parts.get(parts.size() - 1);
        return switch (token) {
            case "+" -> values -> left.applyAsDouble(values) + right.applyAsDouble(values);
            case "-" -> values -> left.applyAsDouble(values) - right.applyAsDouble(values);
            case "*" -> values -> left.applyAsDouble(values) * right.applyAsDouble(values);
            case "/" -> values -> left.applyAsDouble(values) / right.applyAsDouble(values);
            default -> throw unknown(token, List.of());
        };
    }

    private InputException unknown(String word, List<String> measures) {
        return fault(
                Labels.quote(word) + " has no meaning here. Use numbers with a decimal point, + - * /, parentheses, "
                        + (measures.isEmpty() ? "" : "the measures " + Texts.list(measures) + ", ")
                        + "and [Heading] for a column.");
    }

    private InputException fault(String causeAndRemedy) {
        return new InputException("The formula " + Labels.quote(text) + ": " + causeAndRemedy);
    }
}
