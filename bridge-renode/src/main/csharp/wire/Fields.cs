// The field numbers of lcdsim.proto that the plugin uses. A test holds each to the message of the same name.
namespace LcdSimWire
{
    internal static class SimulateRequestField
    {
        public const int Open = 1, Batch = 2, Finish = 3;
    }

    internal static class SimulateResponseField
    {
        public const int Opened = 1, Synced = 2, Finding = 3, Report = 5, Error = 6;
    }

    internal static class OpenField
    {
        public const int ProtocolVersion = 1, Client = 2, Signals = 6, ResolutionPs = 7, ExactZero = 8,
            StreamFindings = 10, Heartbeats = 12;
    }

    internal static class SignalField
    {
        public const int Id = 1, Name = 2, Left = 3;
    }

    internal static class OpenedField
    {
        public const int ProtocolVersion = 1, Signals = 3, Chips = 4;
    }

    internal static class WiredSignalField
    {
        public const int Id = 1, Wired = 2, Driven = 3, PulledUp = 4;
    }

    internal static class WiredChipField
    {
        public const int Pins = 4, OpenDrain = 7;
    }

    internal static class WiredPinField
    {
        public const int Index = 1, Signal = 3, Bit = 4;
    }

    internal static class BatchField
    {
        public const int Activities = 1, Sync = 2;
    }

    internal static class ActivityField
    {
        public const int Changes = 1, Sample = 2, Transaction = 3;
    }

    internal static class ChangesField
    {
        public const int StartPs = 1, DeltaPs = 2, Signal = 3, Value = 4, Unknown = 5, ProgramCounter = 6;
    }

    internal static class SampleField
    {
        public const int TimePs = 1, Signal = 2, Bits = 3, ProgramCounter = 4;
    }

    internal static class TransactionField
    {
        public const int TimePs = 1, Chip = 2, Address = 3, Data = 4, Read = 5, Parallel = 6, Serial = 7, I2c = 8,
            ProgramCounter = 10;
    }

    internal static class ParallelTimingField
    {
        public const int AddressSetupPs = 1, StrobePs = 2, AddressHoldPs = 3, DataSetupPs = 4, DataHoldPs = 5,
            DrivesSelect = 7;
    }

    internal static class SerialTimingField
    {
        public const int HighPs = 1, LowPs = 2, Mode = 3, LsbFirst = 4, LeadPs = 5, TrailPs = 6, DrivesSelect = 9;
    }

    internal static class I2cTimingField
    {
        public const int HighPs = 1, LowPs = 2, DataDelayPs = 3, StartHoldPs = 4, StopSetupPs = 5, RestPs = 6, Stop = 7;
    }

    internal static class SyncField
    {
        public const int TimePs = 1, Frames = 2;
    }

    internal static class SyncedField
    {
        public const int TimePs = 1, Forecasts = 2, ReadData = 3, Frames = 4;
    }

    internal static class ForecastField
    {
        public const int Chip = 1, Drives = 2;
    }

    internal static class DriveField
    {
        public const int DelayPs = 1, NotBeforePs = 2, Driven = 3, Value = 4;
    }

    internal static class FinishField
    {
        public const int TimePs = 1, Incomplete = 2;
    }

    internal static class ReportField
    {
        public const int Passed = 1, Incomplete = 4, Chips = 5, Findings = 6;
    }

    internal static class ChipReportField
    {
        public const int Frame = 3;
    }

    internal static class FindingField
    {
        public const int Chip = 1, Rule = 2, Severity = 3, TimePs = 4, Message = 6, Activity = 7, Advice = 8;
    }

    internal static class FrameField
    {
        public const int Pixels = 2, Text = 3, CellWidth = 8;
    }

    internal static class ErrorField
    {
        public const int Message = 2;
    }
}
