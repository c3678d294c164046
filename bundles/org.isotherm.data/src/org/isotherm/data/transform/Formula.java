package org.isotherm.data.transform;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.MapBasedFunctionDictionary;
import com.ezylang.evalex.functions.basic.SumFunction;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.operators.arithmetic.InfixPowerOfOperator;
import com.ezylang.evalex.operators.arithmetic.PrefixMinusOperator;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.ColumnType;
import org.isotherm.data.Countries;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;

/**
 * An expression in columns, such as {@code 100 * ln(gdp)} or {@code [Country Code] == "NAM"}. EvalEx parses it; it is
 * evaluated here, a column at a time and in doubles. A value that is missing or undefined gives a missing value.
 */
public final class Formula {
    private static final int MOST_DEPTH = 300;
    /** Quoted text, a quoted name, a word, a power with the signs after it, or & or |. */
    private static final Pattern PIECE = Pattern.compile(
            "\"([^\"]*+)\"|'([^']*+)'|\\[([^]]*+)]|`([^`]*+)`|(?<![\\w.])(\\p{L}[\\p{L}\\w]*+|_\\w*+)(\\s*+\\()?|\\^[-+!\\s]*+|&&?|\\|\\|?");

    private final String text;
    /** The text that the parser receives. */
    private final String expression;

    private final Set<String> totalOperations;
    /** The operations in the formula, except powers with a constant integer exponent, which are always defined. */
    private final Set<String> operations = new HashSet<>();

    private final Map<Function<Table, Column>, String> columnsByOperand = new IdentityHashMap<>();
    /** Names and texts reach the parser as _0, _1 and so on, so that they may hold any character. */
    private final List<Function<Table, Column>> operands = new ArrayList<>();

    private final Set<String> columns = new LinkedHashSet<>();
    private final List<Function<Table, Column>> countryArguments = new ArrayList<>();
    private final Function<Table, Column> evaluation;

    /** The functions that a formula may call. */
    public static List<String> functions() {
        return Operations.functionNames().stream().sorted().toList();
    }

    /** Returns {@code name} as a formula refers to it. */
    public static String quoteName(String name) {
        return name.contains("]") ? "`" + name + "`" : "[" + name + "]";
    }

    public Formula(String text) {
        this(text, Set.of());
    }

    /** Where one of {@code totalOperations} is undefined for present arguments, it returns an arbitrary number. */
    Formula(String text, Set<String> totalOperations) {
        this.text = text;
        this.totalOperations = totalOperations;
        MapBasedFunctionDictionary functions = new MapBasedFunctionDictionary();
        // The parser needs to know only that these exist and take any number of arguments.
        Operations.functionNames().forEach(name -> functions.addFunction(name, new SumFunction()));
        ExpressionConfiguration syntax = ExpressionConfiguration.builder()
                .functionDictionary(functions)
                .arraysAllowed(false)
                .structuresAllowed(false)
                .implicitMultiplicationAllowed(false)
                .powerOfPrecedence(OperatorIfc.OPERATOR_PRECEDENCE_POWER_HIGHER)
                .build();
        // EvalEx misreads a sign after a power, so the two are one operator here.
        syntax.getOperatorDictionary().addOperator("^-", new InfixPowerOfOperator());
        // Its own ! binds to the left, which garbles a run of signs.
        syntax.getOperatorDictionary().addOperator("!", new PrefixMinusOperator());
        expression = PIECE.matcher(text.replace('\u2212', '-')).replaceAll(this::rewrite);
        try {
            evaluation = compile(new Expression(expression, syntax).getAbstractSyntaxTree(), 0);
        } catch (ParseException e) {
            throw refuse(e.getMessage() + ". Put a name with spaces or signs in brackets, as in [J-D]");
        } catch (NoSuchElementException _) {
            throw refuse("it is incomplete");
        }
    }

    /** The columns that the formula reads. */
    public List<String> columns() {
        return List.copyOf(columns);
    }

    public String getText() {
        return text;
    }

    /** Whether the formula is only the name of a column. */
    boolean isColumnReference() {
        return columnsByOperand.containsKey(evaluation);
    }

    /** Returns the columns that are the direct argument of a call of country(). */
    public List<String> getCountryColumns() {
        return countryArguments.stream()
                .map(columnsByOperand::get)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    boolean canBeUndefined(Set<String> partialOperations) {
        return partialOperations.stream().anyMatch(operations::contains);
    }

    /** What the formula gives on this source; throws if a column is absent or of the wrong type. */
    public ColumnType type(TableSource source) {
        Table empty = Table.stack(
                columns.stream()
                        .map(name -> new ColumnInfo(name, source.column(name).type()))
                        .toList(),
                List.of());
        return evaluate("", empty).type();
    }

    public Column evaluate(String name, Table table) {
        return evaluation.apply(table).named(name);
    }

    /** The texts in this source that country() is given and does not know. It scans only if the formula calls that. */
    public List<String> unknownCountries(TableSource source, Progress progress) {
        Set<String> texts = new LinkedHashSet<>();
        if (!countryArguments.isEmpty()) {
            source.scan(
                    columnsWith(List.of(), source),
                    progress,
                    batch -> countryArguments.stream()
                            .map(argument -> argument.apply(batch))
                            .forEach(column -> IntStream.range(0, column.size())
                                    .mapToObj(column::text)
                                    .forEach(texts::add)));
        }
        return texts.stream()
                .filter(text -> !text.isEmpty() && Countries.code(text).isEmpty())
                .toList();
    }

    /** The columns to scan so that a batch holds these and the formula's, and knows its number of rows. */
    List<String> columnsWith(Collection<String> others, TableSource source) {
        List<String> all =
                Stream.concat(others.stream(), columns.stream()).distinct().toList();
        return all.isEmpty() ? source.names().subList(0, 1) : all;
    }

    private String rewrite(MatchResult piece) {
        String word = Objects.toString(piece.group(5), "").toLowerCase(Locale.ROOT);
        String opening = Objects.toString(piece.group(6), "");
        if (piece.group().startsWith("^")) {
            String power = piece.group().replaceAll("[+\\s]", "");
            if (!power.matches("\\^-?")) {
                throw refuse("put the exponent in parentheses");
            }
            return power + " ";
        }
        if (piece.group().startsWith("&") || word.equals("and")) {
            return " && " + opening;
        }
        if (piece.group().startsWith("|") || word.equals("or")) {
            return " || " + opening;
        }
        if (!opening.isEmpty()) {
            if (!Operations.functionNames().contains(word)) {
                throw refuse("there is no function '" + piece.group(5) + "'. "
                        + Names.suggest(word, Operations.functionNames()).replaceFirst("\\.$", ""));
            }
            return word + opening;
        }
        int group = IntStream.rangeClosed(1, 5)
                .filter(i -> piece.group(i) != null)
                .findFirst()
                .orElseThrow();
        String content = piece.group(group);
        if (group <= 2) {
            TextColumn constant = TextColumn.of(piece.group(), List.of(content));
            operands.add(table -> constant.take(new int[table.rowCount()]));
        } else {
            columns.add(content);
            operands.add(table -> table.get(content));
            columnsByOperand.put(operands.getLast(), content);
        }
        return " _" + (operands.size() - 1) + " ";
    }

    private Function<Table, Column> compile(ASTNode node, int depth) {
        if (depth > MOST_DEPTH) {
            throw refuse("it has more than " + MOST_DEPTH + " levels. Split it into several columns");
        }
        if (ComparisonChain.isComparison(node)) {
            return compileComparisons(node, depth);
        }
        String token = node.getToken().getValue();
        switch (node.getToken().getType()) {
            case NUMBER_LITERAL:
                NumberColumn constant = new NumberColumn(token, new double[] {Numbers.parse(token)});
                if (constant.isMissing(0)) {
                    throw refuse("'" + token + "' is not a number");
                }
                return table -> constant.take(new int[table.rowCount()]);
            case VARIABLE_OR_CONSTANT:
                if (!token.matches("_\\d+")) {
                    throw refuse("put '" + token + "' in brackets");
                }
                return operands.get(Integer.parseInt(token.substring(1)));
            default:
                List<Function<Table, Column>> arguments = new ArrayList<>();
                for (ASTNode argument : node.getParameters()) {
                    arguments.add(compile(argument, depth + 1));
                }
                if (token.equalsIgnoreCase("country") && !arguments.isEmpty()) {
                    countryArguments.add(arguments.getFirst());
                }
                if (!token.equals("^")
                        || !node.getParameters().getLast().getToken().getValue().matches("\\d+")) {
                    operations.add(token);
                }
                return compileCall(token, arguments);
        }
    }

    /** As in mathematics, a < b < c means a < b and b < c. As in R, a leading ! negates the comparison. */
    private Function<Table, Column> compileComparisons(ASTNode node, int depth) {
        ComparisonChain chain = ComparisonChain.of(node, expression);
        if (chain.isAmbiguous(ComparisonChain.getDepth(node, expression), expression)) {
            throw refuse(
                    "the order of its comparisons and negations is ambiguous. Add parentheses, or combine comparisons with and");
        }
        List<Function<Table, Column>> terms = chain.operands().stream()
                .map(operand -> compile(operand, depth + 1))
                .toList();
        List<Function<Table, Column>> comparisons = IntStream.range(
                        0, chain.operators().size())
                .mapToObj(i -> compileCall(chain.operators().get(i), terms.subList(i, i + 2)))
                .toList();
        Function<Table, Column> condition =
                comparisons.size() == 1 ? comparisons.getFirst() : compileCall("&&", comparisons);
        return chain.negationCount() % 2 == 0 ? condition : compileCall("!", List.of(condition));
    }

    private Function<Table, Column> compileCall(String name, List<Function<Table, Column>> arguments) {
        Function<List<Column>, Column> operation = Operations.find(name, arguments.size())
                .orElseThrow(() -> refuse("'" + name + "' does not take " + arguments.size() + " arguments"));
        return table -> {
            List<Column> values = new ArrayList<>();
            for (Function<Table, Column> argument : arguments) {
                values.add(argument.apply(table));
            }
            Column result = operation.apply(values);
            return totalOperations.contains(name) ? substituteUndefined((NumberColumn) result, values) : result;
        };
    }

    private static Column substituteUndefined(NumberColumn result, List<Column> arguments) {
        double[] values = result.values().clone();
        for (int i = 0; i < values.length; i++) {
            int row = i;
            if (Double.isNaN(values[row]) && arguments.stream().noneMatch(argument -> argument.isMissing(row))) {
                // Unlike 0 or 1, this is in the domain of every nested logarithm and division.
                values[row] = Math.PI;
            }
        }
        return new NumberColumn("", values);
    }

    private InputException refuse(String reason) {
        return new InputException(
                "Cannot read the formula '" + text + "': " + reason + (reason.endsWith("?") ? "" : "."));
    }
}
