package org.outrank.io.shape;

import org.outrank.io.table.Role;

/** What a rule proposes for a row or a column: a role, and how sure that is. */
record MarginProposal(Role role, Certainty certainty) {
    /** Nothing speaks against its being data. */
    static final MarginProposal DATA = likely(Role.DATA);

    /** What follows from a proposal. */
    enum Certainty {
        /** It gets the role, and a notice says so. */
        LIKELY,
        /** The user has to say. */
        DOUBTFUL,
        /** It stays data, and a notice offers the role. */
        UNLIKELY
    }

    static MarginProposal likely(Role role) {
        return new MarginProposal(role, Certainty.LIKELY);
    }

    static MarginProposal doubtful(Role role) {
        return new MarginProposal(role, Certainty.DOUBTFUL);
    }

    static MarginProposal unlikely(Role role) {
        return new MarginProposal(role, Certainty.UNLIKELY);
    }
}
