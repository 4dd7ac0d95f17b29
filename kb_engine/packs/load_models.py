"""The rule format of load models. docs/load-models.md explains it."""

from collections.abc import Mapping
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from kb_engine.packs.base import BaseRule, Expression, Model, Name, Scalar, Stress, Text

MAX_AXLES = 60
MAX_VEHICLES = 200
MAX_WEIGHT_LEVELS = 200
MAX_TRAIN_AXLES = 1000

AxleLoad = Annotated[float, Field(gt=0, le=1e5)]
Spacing = Annotated[float, Field(gt=0, le=100)]


class Follower(Model):
    """A second vehicle with the same spacings. It is put at the distance that gives the largest range."""

    weight_ratio: Expression
    """Against the first. With 0 there is none."""
    least_distance_m: Annotated[float, Field(gt=0, le=1000)]
    """Between the front axles."""


class Vehicle(Model):
    name: Text
    axle_loads: Annotated[tuple[AxleLoad, ...], Field(max_length=MAX_AXLES)] = ()
    """kN, from the front."""
    axle_spacings_m: tuple[Spacing, ...] = ()
    share: Expression = 1.0
    """Its share of all crossings."""
    sets: dict[Name, Scalar] = {}
    """Facts that hold for this vehicle, which the model's `vehicle_factor` reads."""
    follower: Follower | None = None
    distributed_load: Annotated[float, Field(ge=0, le=1e4)] = 0.0
    """kN/m, wherever it adds to the stress."""
    clear_distance_m: Spacing | None = None
    """The distributed load stops this far short of the outer axles. Default: it runs under them."""
    drops_relieving_axles: bool = False
    """For the highest and lowest stress, an axle that lessens it is left off."""

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if not self.axle_loads and (not self.distributed_load or self.clear_distance_m):
            raise ValueError("give axle_loads, or a distributed_load with no clear distance")
        if self.follower and self.follower.least_distance_m <= sum(self.axle_spacings_m):
            raise ValueError("the follower's least distance must be more than the vehicle's length")
        return self


class Car(Model):
    """A locomotive, coach or wagon."""

    axle_loads: Annotated[tuple[AxleLoad, ...], Field(min_length=1, max_length=MAX_AXLES)]
    axle_spacings_m: tuple[Spacing, ...] = ()
    overhangs_m: tuple[Spacing, Spacing]
    """Beyond the first axle, and beyond the last."""


class Coupled(Model):
    car: Text
    times: Annotated[int, Field(ge=1, le=MAX_TRAIN_AXLES)] = 1
    reversed: bool = False


class Train(Model):
    name: Text
    make_up: Annotated[tuple[Text | Coupled, ...], Field(min_length=1, max_length=MAX_TRAIN_AXLES)]
    """The model's cars, from the front."""
    share: Expression = 1.0
    sets: dict[Name, Scalar] = {}

    @property
    def groups(self) -> list[Coupled]:
        return [Coupled(car=part) if isinstance(part, str) else part for part in self.make_up]

    def as_vehicle(self, cars: Mapping[str, Car]) -> Vehicle:
        loads: list[float] = []
        spacings: list[float] = []
        overhang = 0.0
        for group in self.groups:
            car, step = cars[group.car], -1 if group.reversed else 1
            front, rear = car.overhangs_m[::step]
            for _ in range(group.times):
                if loads:
                    spacings.append(overhang + front)
                loads += car.axle_loads[::step]
                spacings += car.axle_spacings_m[::step]
                overhang = rear
        return Vehicle.model_construct(
            name=self.name, axle_loads=tuple(loads), axle_spacings_m=tuple(spacings), share=self.share, sets=self.sets
        )


class WeightLevel(Model):
    name: Text
    ratio: Annotated[float, Field(gt=0, le=100)]
    """Weight, against that of the vehicle that is run."""
    share: Annotated[float, Field(ge=0, le=1)]


class UnderWheel(Model):
    """The stresses of a joint that the wheels load directly. Each wheel gives a cycle."""

    when: Text
    """A formula that is true for such a joint."""
    explanation: Text
    """Which joints those are, for a case that gives one the wrong loading."""
    direct_per_kN: Text
    shear_per_kN: Text
    further_per_kN: Expression = 0.0
    """Adds to the direct range. While it lacks facts, the check can fail but not pass."""


class Together(Model):
    """Several cranes as one load, whose damage adds to that of each alone."""

    when: Text
    gap_m: Text
    """From the last wheel of one to the first of the next."""
    sets: dict[Name, Text] = {}
    """The facts with which `equivalent_factor` is worked out for that load."""


class LoadModel(BaseRule):
    """Vehicles or a crane, for `loading.traffic` or `loading.crane`. Its id is the name that a case uses."""

    kind: Literal["load_model"]
    form: Literal["traffic", "crane"] = "traffic"
    vehicles: Annotated[tuple[Vehicle, ...], Field(max_length=MAX_VEHICLES)] = ()
    cars: dict[str, Car] = {}
    trains: Annotated[tuple[Train, ...], Field(max_length=MAX_VEHICLES)] = ()
    """Vehicles that are made up of `cars`."""
    vehicle_factor: Expression = 1.0
    """Multiplies the stresses of each vehicle, given the facts that it `sets`."""
    unlimited_life_only: bool = False
    """The vehicles stand for the heaviest traffic, and their largest range is held against the fatigue limit."""
    one_in_each_lane: bool = False
    """For unlimited life: the vehicles stand side by side, and the last is for every further lane."""
    vehicles_of: str | None = None
    """The load model, in any pack, whose vehicles and stress factor this one uses. That pack's facts come with it."""
    weights: Annotated[tuple[WeightLevel, ...], Field(max_length=MAX_WEIGHT_LEVELS)] = ()
    weights_of: str | None = None
    """The load model whose weights this one uses."""
    crossings_per_year: Expression | None = None
    design_life_years: Expression | None = None
    """Used where the case gives no life and no period."""
    stress_factor: Expression = 1.0
    """Multiplies every stress, as for impact."""
    equivalent_factor: dict[Stress, Expression] = {}
    """Turns the largest range into the equivalent range at two million cycles."""
    slopes: dict[Stress, float] = {}
    """The slope of the S-N curve for which each equivalent factor holds."""
    highest_slope: float | None = None
    """For an equivalent factor that was made for no single slope: the highest first slope of a curve that it serves."""
    lowest_last_slope: float | None = None
    """For an equivalent factor that counts on small ranges doing little harm: the slope that a curve must end with."""
    under_wheel: UnderWheel | None = None
    together: Together | None = None
    least: dict[Name, Text] = {}
    greatest: dict[Name, Text] = {}
    """Names for the least and the greatest value of a formula over the case's cranes."""

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if ((self.vehicles or self.trains) and self.vehicles_of) or (self.weights and self.weights_of):
            raise ValueError("give vehicles or vehicles_of, and weights or weights_of, not both")
        if self.form == "crane" and not self.equivalent_factor:
            raise ValueError("a crane needs an equivalent_factor")
        if self.equivalent_factor and (self.weights or self.weights_of or self.crossings_per_year is not None):
            raise ValueError("an equivalent_factor stands for all the traffic, so it takes no weights or crossings")
        counts = self.weights or self.weights_of or self.crossings_per_year is not None
        if self.unlimited_life_only and (counts or self.equivalent_factor):
            raise ValueError("a model for unlimited life takes no weights, crossings or equivalent_factor")
        is_placed = self.unlimited_life_only or self.has_distributed_load
        if is_placed and (self.vehicle_factor != 1 or any(vehicle.follower for vehicle in self.vehicles)):
            raise ValueError("a vehicle_factor and a follower go only with vehicles that are counted")
        if self.one_in_each_lane and not self.unlimited_life_only:
            raise ValueError("one_in_each_lane goes only with unlimited_life_only")
        return self

    @model_validator(mode="after")
    def _whole_trains(self) -> Self:
        for train in self.trains:
            if unknown := [group.car for group in train.groups if group.car not in self.cars]:
                raise ValueError(f"{train.name} has a car '{unknown[0]}' that is not among the cars")
            if sum(group.times * len(self.cars[group.car].axle_loads) for group in train.groups) > MAX_TRAIN_AXLES:
                raise ValueError(f"{train.name} has more than {MAX_TRAIN_AXLES:,} axles")
        return self

    @property
    def fleet(self) -> tuple[Vehicle, ...]:
        """Its own vehicles, and its trains axle by axle."""
        return (*self.vehicles, *(train.as_vehicle(self.cars) for train in self.trains))

    @property
    def has_vehicles(self) -> bool:
        return bool(self.vehicles or self.trains)

    @property
    def has_distributed_load(self) -> bool:
        return any(vehicle.distributed_load for vehicle in self.vehicles)

    @property
    def is_counted(self) -> bool:
        """Its crossings give a spectrum, and not one range."""
        return not (self.equivalent_factor or self.unlimited_life_only)
