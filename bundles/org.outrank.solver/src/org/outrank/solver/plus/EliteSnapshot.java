package org.outrank.solver.plus;

import java.util.List;
import org.outrank.solver.goal.Nogoods;
import org.outrank.solver.goal.Solution;

/**
 * The elite as a particle sees it during one round.
 *
 * @param members best first by the best-compromise rule
 * @param untested the first few members that could lead once they have passed an examination
 * @param centre the member with the best weighted sum
 * @param drift how the centre's costs last moved
 */
record EliteSnapshot(
        List<Solution> members,
        List<Solution> untested,
        Solution leader,
        Solution centre,
        double[] drift,
        Nogoods nogoods) {
    Solution favourite() {
        return members.get(0);
    }
}
