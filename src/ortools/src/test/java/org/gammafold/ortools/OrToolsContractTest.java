package org.gammafold.ortools;

import org.gammafold.exact.linear.BackendContract;

class OrToolsContractTest extends BackendContract {

    @Override
    protected String backend() {
        return "ortools";
    }
}
