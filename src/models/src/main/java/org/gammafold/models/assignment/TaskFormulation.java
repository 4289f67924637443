package org.gammafold.models.assignment;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.gammafold.core.Robustness;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearFormulation;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.Solution;
import org.gammafold.exact.linear.UncertainTerms;
import org.gammafold.exact.linear.Variable;

/** A binary variable for each task and agent, with the robust counterparts of the cost and of each capacity. */
final class TaskFormulation implements LinearFormulation<TaskAssignment> {

    @Override
    public Consumer<Solution> formulate(TaskAssignment plan, Robustness robustness, LinearModel model) {
        List<Task> tasks = plan.getTasks();
        List<Agent> agents = plan.getAgents();
        var takes = new Variable[tasks.size()][agents.size()];
        var costs = new UncertainTerms();
        for (Agent agent : agents) {
            var loads = new UncertainTerms();
            for (Task task : tasks) {
                Variable choice = model.binary("task" + task.getIndex() + "_agent" + agent.index());
                takes[task.getIndex()][agent.index()] = choice;
                model.hint(choice, agent.equals(task.getAgent()) ? 1 : 0);
                costs.add(choice, (double) task.cost(agent), (double) task.worstCost(agent));
                loads.add(choice, (double) task.load(agent), (double) task.worstLoad(agent));
            }
            model.atMost(model.worstCase(loads, robustness.set(TaskAssignment.LOAD_BUDGET)), (double) agent.capacity());
        }
        for (Variable[] choices : takes) {
            model.equal(Expression.sum(Arrays.asList(choices)), 1);
        }
        model.minimize(model.worstCase(costs, robustness.set(TaskAssignment.COST_BUDGET)));
        return solution -> {
            for (Task task : tasks) {
                agents.stream()
                        .filter(agent -> solution.isChosen(takes[task.getIndex()][agent.index()]))
                        .forEach(task::setAgent);
            }
        };
    }
}
