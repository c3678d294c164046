package org.isotherm.data.transform;

import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.Token.TokenType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Consecutive comparisons that no parentheses separate, such as {@code 1960 <= year <= 2017}, and the negations in
 * front of them. The parser nests them to the left and binds {@code !} to the first operand, so this flattens its tree.
 *
 * @param operands one more than {@code operators}
 */
record ComparisonChain(int negationCount, List<ASTNode> operands, List<String> operators) {
    private static final Set<String> ORDERINGS = Set.of("<", "<=", ">", ">=");
    private static final Set<String> EQUALITIES = Set.of("==", "=", "!=", "<>");

    static boolean isComparison(ASTNode node) {
        String operator = node.getToken().getValue();
        return ORDERINGS.contains(operator) || EQUALITIES.contains(operator);
    }

    /** {@code expression} is the text that was parsed into {@code comparison}. */
    static ComparisonChain of(ASTNode comparison, String expression) {
        int depth = getDepth(comparison, expression);
        List<ASTNode> operands = new ArrayList<>();
        List<String> operators = new ArrayList<>();
        flattenNode(comparison, depth, expression, operands, operators);
        int negationCount = 0;
        for (; isNegation(operands.getFirst()) && getDepth(operands.getFirst(), expression) == depth; negationCount++) {
            operands.set(0, operands.getFirst().getParameters().getFirst());
        }
        return new ComparisonChain(negationCount, operands, operators);
    }

    /** Whether languages disagree on the meaning, as for {@code a == b == c} or {@code !x + 1 == 3}. */
    boolean isAmbiguous(int depth, String expression) {
        ASTNode first = operands.getFirst();
        while (first.getToken().getType() == TokenType.INFIX_OPERATOR) {
            first = first.getParameters().getFirst();
        }
        return operators.size() > 1 && !ORDERINGS.containsAll(operators)
                || isNegation(first) && getDepth(first, expression) == depth;
    }

    /** Returns the number of parentheses that are open at the node's token. */
    static int getDepth(ASTNode node, String expression) {
        return expression
                .chars()
                .limit(node.getToken().getStartPosition() - 1L)
                .map(character -> character == '(' ? 1 : character == ')' ? -1 : 0)
                .sum();
    }

    private static boolean isNegation(ASTNode node) {
        return node.getToken().getValue().equals("!");
    }

    private static void flattenNode(
            ASTNode node, int depth, String expression, List<ASTNode> operands, List<String> operators) {
        if (isComparison(node) && getDepth(node, expression) == depth) {
            flattenNode(node.getParameters().getFirst(), depth, expression, operands, operators);
            operators.add(node.getToken().getValue());
            flattenNode(node.getParameters().getLast(), depth, expression, operands, operators);
        } else {
            operands.add(node);
        }
    }
}
