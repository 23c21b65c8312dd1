package dev.lcdsim.chip;

import dev.lcdsim.bus.Pins;
import dev.lcdsim.drive.TimingPins;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.input.Section;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.supply.Supplies;

/**
 * All that a model is given to build a chip.
 *
 * @param settings the chip's section of the board
 * @param files the files that its settings name
 * @param pins those of the chosen bus, already wired; also the chip's module in the kernel
 * @param checks the chosen bus's table
 * @param timing the model's timing pins, already wired, for its display
 */
public record ChipContext(
    BusOption bus,
    Conditions conditions,
    Section settings,
    InputFiles files,
    Pins pins,
    Checks checks,
    TimingPins timing,
    Supplies supplies) {}
