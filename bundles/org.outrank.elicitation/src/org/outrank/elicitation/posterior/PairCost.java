package org.outrank.elicitation.posterior;

/** What it costs, 0 or more, that a pair has the credibilities a = sigma(x,y) and b = sigma(y,x). */
interface PairCost {
    double of(int pair, double a, double b, double lambda, double beta, double epsilon);
}
