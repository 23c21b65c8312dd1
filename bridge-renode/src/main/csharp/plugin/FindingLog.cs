namespace Antmicro.Renode.Peripherals.LcdSim
{
    using System;
    using System.Linq;
    using Antmicro.Renode.Logging;
    using LcdSimWire;

    /// <summary>Puts findings into Renode's log.</summary>
    internal sealed class FindingLog
    {
        private const int SeverityError = 2;
        private const double PsPerMs = 1e9;

        private readonly IPeripheral source;
        private volatile string firstError;

        public FindingLog(IPeripheral source)
        {
            this.source = source;
        }

        /// <summary>Null while there is none.</summary>
        public string FirstError => firstError;

        public void Add(ProtoReader finding)
        {
            var isError = finding.Number(FindingField.Severity) == SeverityError;
            var timeMs = finding.Number(FindingField.TimePs) / PsPerMs;
            var parts = new[] { FindingField.Message, FindingField.Activity, FindingField.Advice }.Select(finding.Text);
            var text = $"{(isError ? "error" : "warning")}[{finding.Text(FindingField.Rule)}] "
                + FormattableString.Invariant($"{finding.Text(FindingField.Chip)} at {timeMs:0.######} ms: ")
                + string.Join("; ", parts.Where(part => part != ""));
            source.Log(isError ? LogLevel.Error : LogLevel.Warning, "{0}", text);
            if(isError && firstError == null)
            {
                firstError = text;
            }
        }
    }
}
