package org.outrank.ui.pages;

import org.outrank.study.validation.Finding;

/** One page of the study editor. It is made when first shown, and refreshed only while it shows. */
public interface Page {
    void refresh();

    /** Goes to the field of a finding that belongs to this page. */
    void reveal(Finding finding);
}
