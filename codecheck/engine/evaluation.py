"""Evaluates every rule of a plan for one wall, in dependency order."""

from typing import Any

from codecheck.engine.plan import Binding, Source, Task
from codecheck.engine.recheck import Recheck
from codecheck.engine.reevaluation import Calculated, Job
from codecheck.engine.rule_results import check_dimensions, governing_stop, validated_result
from codecheck.errors import InputError
from codecheck.formula.value import COMPARISONS, Symbol, Value
from codecheck.model.part import Extension
from codecheck.outcomes import MissingInput, NotApplicable, NotCovered, NotStated, Stop, Unstable
from codecheck.rules.calculation import RUNNING, Calculation
from codecheck.rules.input_views import view_of
from codecheck.rules.parameter_access import Combination, Parameters, read

# The one calculation of a task that stops as a whole, before it has locations or combinations.
WHOLE = ("*", "*")
_SKIPPED = NotCovered("It was not evaluated again.")
_UNLABELED: dict[str, Any] = {"": None}
_RULE, _WALL, _GROUP, _LOCATION = Source.RULE, Source.WALL, Source.GROUP, Source.LOCATION


def evaluate(job: Job) -> Calculated:
    """Every task's calculations, each after those that it needs."""
    return _Evaluation(job).run()


class _Evaluation:
    def __init__(self, job: Job) -> None:
        self.job = job
        self.plan, self.settings = job.plan, job.settings
        self.wall = view_of(job.wall)
        self.done: Calculated = {}

    def run(self) -> Calculated:
        token, reused = RUNNING.set(None), self.job.reused
        try:
            for task in self.plan.tasks:
                self.done[task] = reused[task] if task in reused else self._run_task(task)
        finally:
            RUNNING.reset(token)
        return self.done

    def _run_task(self, task: Task) -> dict[tuple[str, str], Calculation]:
        before, stops = [], []
        for each in (*task.conditions, task.places) if task.places else task.conditions:
            (gate,) = self.done[each].values()
            before.append(gate)
            if gate.stop:
                stops.append(gate.stop)
        if stops:
            whole = Calculation(task.clause, task.id, task.id, task.limit_state, "", "")
            whole.upstream, whole.stop = before, governing_stop(stops)
            return {WHOLE: whole}
        labels = self.plan.combinations[task.limit_state] if task.by_combination else _UNLABELED
        calculations = {}
        for location in before[-1].value if task.places else _UNLABELED:
            identifier = f"{task.id}/{location}" if location else task.id
            for label in labels:
                key = f"{identifier}@{label}" if len(labels) > 1 else identifier
                calculation = Calculation(task.clause, identifier, key, task.limit_state, location, label)
                calculation.upstream += before
                if key in self.job.skipped:
                    calculation.stop = _SKIPPED
                elif key in self.job.quantities and (rule := task.clause.rule).symbol:
                    calculation.value = Symbol(self.job.quantities[key], "solution", rule.symbol, rule.unit, key)
                else:
                    self._calculate(task, calculation)
                calculations[location, label] = calculation
        return calculations

    def _calculate(self, task: Task, calculation: Calculation) -> None:
        RUNNING.set(calculation)
        arguments = {}
        stops = []
        for binding in task.bindings:
            try:
                arguments[binding.argument.keyword] = self._argument(binding, calculation)
            except NotApplicable as stop:
                # The rule never runs, so its other arguments have not been used.
                calculation.stop = stop.with_traceback(None)
                calculation.upstream = [each for each in calculation.upstream if each.stop is stop]
                calculation.inputs, calculation.settings = {}, {}
                return
            except Stop as stop:
                stops.append(stop.with_traceback(None))
        try:
            if stops:
                calculation.stop = governing_stop(stops)
            elif task.clause.disputed or self.plan.user_parameters:
                self._run_and_inspect(task, arguments, calculation)
            else:
                calculation.value = validated_result(task, task.clause.rule.function(**arguments), calculation)
        except Stop as stop:
            calculation.stop = stop.with_traceback(None)
        except InputError as error:
            if not self.job.is_trial:
                raise
            calculation.stop = NotCovered(str(error))
        except Exception as error:  # A faulty rule must cost its own checks, not pass them or stop the others.
            calculation.stop = NotCovered(f"{task.clause.key} could not be evaluated: {type(error).__name__}: {error}")
        if calculation.unstated and not stops:
            calculation.value, calculation.stop = None, NotStated(*calculation.unstated)

    def _run_and_inspect(self, task: Task, arguments: dict[str, Any], calculation: Calculation) -> None:
        """A wrong dimension or a disputed formula may also be what makes a rule find that it does not apply."""
        comparisons: list[tuple[Value, Value]] = []
        token = COMPARISONS.set(comparisons)
        try:
            calculation.value = validated_result(task, task.clause.rule.function(**arguments), calculation)
        except Stop as stop:
            calculation.stop = stop.with_traceback(None)
        finally:
            COMPARISONS.reset(token)
        # A condition that lets its limit state apply excuses nothing.
        decided = bool(comparisons) and (calculation.stop is not None or task.clause.rule.kind != "condition")
        if task.clause.disputed and (calculation.items or decided):
            raise NotCovered(task.clause.disputed)
        check_dimensions(calculation, comparisons, self.plan.user_parameters)

    def _argument(self, binding: Binding, calculation: Calculation) -> Any:
        argument, source = binding.argument, binding.source
        if source is _RULE:
            given = self._instance(binding.providers[0], calculation, argument.limit_state)
            calculation.upstream.append(given)
            if given.stop is None:
                return given.value
            if argument.optional and isinstance(given.stop, NotApplicable):
                return None
            if argument.takes_unstable and isinstance(given.stop, Unstable):
                return given.stop
            raise given.stop
        if source is _WALL:
            value = getattr(self.wall, argument.name)
            if value is None and not argument.optional:
                raise MissingInput(argument.name)
            return value
        if source is _GROUP:
            return Parameters(self.settings, argument.name)
        if source is _LOCATION:
            (listed,) = self.done[binding.providers[0]].values()
            if not argument.each:
                return listed.value[calculation.location]
            calculation.upstream.append(listed)
            if listed.stop:
                raise listed.stop
            return list(listed.value.values())
        match source:
            case Source.PARAMETER:
                return read(self.settings, argument.name, binding.content)
            case Source.EVERY:
                return self._list(binding, calculation)
            case Source.COMBINATION:
                name = self.plan.combinations[calculation.limit_state][calculation.combination]
                return Combination(self.settings, name)
            case Source.EXTENSION:
                return self._extension(argument.annotation, argument.optional)
            case Source.RECHECK:
                return Recheck(self.job, self.done, evaluate, binding.providers)
        return calculation.limit_state

    def _instance(self, provider: Task, reader: Calculation, fixed_state: str) -> Calculation:
        label = ""
        if provider.by_combination:
            label = next(iter(self.plan.combinations[fixed_state])) if fixed_state else reader.combination
        calculations = self.done[provider]
        return calculations.get((reader.location if provider.places else "", label)) or calculations[WHOLE]

    def _list(self, binding: Binding, reader: Calculation) -> list[Any]:
        argument = binding.argument
        sources = [
            given
            for provider in binding.providers
            for (_, label), given in (
                self.done[provider].items()
                if argument.each
                else [(WHOLE, self._instance(provider, reader, argument.limit_state))]
            )
            if argument.limit_state or label in ("", "*", reader.combination)
        ]
        reader.upstream += sources
        if stops := [each.stop for each in sources if each.stop and not isinstance(each.stop, NotApplicable)]:
            raise governing_stop(stops)
        applying = [each for each in sources if each.stop is None]
        if any(provider.clause.rule.adds_to == argument.name for provider in binding.providers):
            return [item for each in applying for item in each.items]
        if not applying and not argument.optional and sources and sources[0].stop:
            raise sources[0].stop
        return [each.value for each in (sources if argument.optional else applying)]

    def _extension(self, model: type[Extension], optional: bool) -> Any:
        if model.key in self.wall.extensions:
            return self.wall.extensions[model.key]
        if optional:
            return None
        needed = [field.alias or name for name, field in model.model_fields.items() if field.is_required()]
        if needed:
            raise MissingInput(*(f"extensions.{model.key}.{name}" for name in needed))
        return view_of(model(), f"extensions.{model.key}")
