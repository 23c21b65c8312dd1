namespace LcdSimWire
{
    using System;
    using System.Linq;

    /// <summary>What the chips put on the MCU's lines, from the forecasts of a Synced, while no pin changes.</summary>
    internal sealed class ChipOutputs
    {
        private readonly Chip[] chips;
        private long forecastPs;

        public ChipOutputs(ProtoReader opened)
        {
            chips = opened.Messages(OpenedField.Chips).Select(chip => new Chip(chip)).ToArray();
        }

        public void Update(ProtoReader synced)
        {
            forecastPs = synced.Number(SyncedField.TimePs);
            foreach(var forecast in synced.Messages(SyncedField.Forecasts))
            {
                var chip = (ulong)forecast.Number(ForecastField.Chip);
                if(chip >= (ulong)chips.Length)
                {
                    throw new WireException($"it sent a forecast for chip {chip}, which the board lacks");
                }
                chips[chip].Drives = forecast.Messages(ForecastField.Drives).ToArray();
            }
        }

        /// <summary>Replaces the levels of those lines of a signal that a chip drives. Low wins.</summary>
        public ulong Overlay(int signal, long timePs, ulong levels)
        {
            ulong high = 0, low = 0;
            foreach(var chip in chips.Where(candidate => candidate.Drives.Length > 0))
            {
                var drive = chip.Drives.TakeWhile((next, index) => index == 0 || DuePs(next) <= timePs).Last();
                var value = drive.Number(DriveField.Value);
                var driven = drive.Number(DriveField.Driven);
                high |= chip.Lines(signal, driven & value & ~chip.OpenDrain);
                low |= chip.Lines(signal, driven & ~value);
            }
            return (levels | high) & ~low;
        }

        private long DuePs(ProtoReader drive) =>
            Math.Max(forecastPs + drive.Number(DriveField.DelayPs), drive.Number(DriveField.NotBeforePs));

        private sealed class Chip
        {
            private readonly ProtoReader[] pins;

            public Chip(ProtoReader wired)
            {
                pins = wired.Messages(WiredChipField.Pins).ToArray();
                OpenDrain = wired.Number(WiredChipField.OpenDrain);
            }

            public long OpenDrain { get; }

            public ProtoReader[] Drives { get; set; } = new ProtoReader[0];

            /// <summary>The lines of a signal that the pins of a mask are on.</summary>
            public ulong Lines(int signal, long pinMask)
            {
                ulong lines = 0;
                foreach(var pin in pins)
                {
                    if((pinMask >> (int)pin.Number(WiredPinField.Index) & 1) != 0
                        && pin.Number(WiredPinField.Signal) == signal)
                    {
                        lines |= 1UL << (int)pin.Number(WiredPinField.Bit);
                    }
                }
                return lines;
            }
        }
    }
}
