namespace Antmicro.Renode.Peripherals.LcdSim
{
    using System;
    using LcdSimWire;

    /// <summary>The shape that a bus would give a transfer, and how long that takes.</summary>
    internal sealed class Waveform
    {
        private const int BitsPerByte = 8;

        private readonly long fixedPs;
        private readonly long perBytePs;

        private Waveform(int field, ProtoWriter timing, long fixedPs, long perBytePs)
        {
            Timing = new Timing(field, timing);
            this.fixedPs = fixedPs;
            this.perBytePs = perBytePs;
        }

        public Timing Timing { get; }

        /// <summary>A byte takes eight periods. A select that the controller drives adds half a period.</summary>
        public static Waveform Spi(long periodPs, int mode, bool lsbFirst, bool drivesSelect)
        {
            var highPs = periodPs / 2;
            var lowPs = periodPs - highPs;
            var idlePs = (mode & 2) != 0 ? highPs : lowPs;
            var launchesOnLeadingEdge = (mode & 1) != 0;
            var timing = new ProtoWriter()
                .Number(SerialTimingField.HighPs, highPs)
                .Number(SerialTimingField.LowPs, lowPs)
                .Number(SerialTimingField.Mode, mode)
                .Flag(SerialTimingField.LsbFirst, lsbFirst)
                .Number(SerialTimingField.LeadPs, drivesSelect || !launchesOnLeadingEdge ? idlePs : 0)
                .Number(SerialTimingField.TrailPs, drivesSelect || launchesOnLeadingEdge ? idlePs : 0)
                .Flag(SerialTimingField.DrivesSelect, drivesSelect);
            return new Waveform(TransactionField.Serial, timing, drivesSelect ? idlePs : 0, BitsPerByte * periodPs);
        }

        /// <summary>A message from START to STOP. Its hold and setup take a high time, the free bus a low time.</summary>
        public static Waveform I2c(long highPs, long lowPs, long dataDelayPs)
        {
            var timing = new ProtoWriter()
                .Number(I2cTimingField.HighPs, highPs)
                .Number(I2cTimingField.LowPs, lowPs)
                .Number(I2cTimingField.DataDelayPs, Math.Min(dataDelayPs, lowPs / 2))
                .Number(I2cTimingField.StartHoldPs, highPs)
                .Number(I2cTimingField.StopSetupPs, highPs)
                .Number(I2cTimingField.RestPs, lowPs)
                .Flag(I2cTimingField.Stop, true);
            var bytePs = (BitsPerByte + 1) * (highPs + lowPs);
            return new Waveform(TransactionField.I2c, timing, bytePs + 2 * (highPs + lowPs), bytePs);
        }

        /// <summary>Data is driven from the start of the strobe to the end of the cycle.</summary>
        public static Waveform Parallel(long setupPs, long strobePs, long holdPs, bool drivesSelect)
        {
            var timing = new ProtoWriter()
                .Number(ParallelTimingField.AddressSetupPs, setupPs)
                .Number(ParallelTimingField.StrobePs, strobePs)
                .Number(ParallelTimingField.AddressHoldPs, holdPs)
                .Number(ParallelTimingField.DataSetupPs, strobePs)
                .Number(ParallelTimingField.DataHoldPs, holdPs)
                .Flag(ParallelTimingField.DrivesSelect, drivesSelect);
            return new Waveform(TransactionField.Parallel, timing, 0, setupPs + strobePs + holdPs);
        }

        public long DurationPs(int bytes) => fixedPs + bytes * perBytePs;
    }
}
