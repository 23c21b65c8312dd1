namespace Antmicro.Renode.Peripherals.LcdSim
{
    using System;
    using System.Collections.Generic;
    using System.IO;
    using System.Threading;
    using Antmicro.Renode.Core;
    using Antmicro.Renode.Exceptions;
    using Antmicro.Renode.Logging;
    using Antmicro.Renode.Time;
    using Antmicro.Renode.Utilities;
    using LcdSimWire;

    /// <summary>A machine's link to an lcdsim kernel. Its public methods are Monitor commands.</summary>
    public sealed class Kernel : IPeripheral, IDisposable
    {
        private const string TokenVariable = "LCDSIM_TOKEN";
        private const int MaxPatienceSeconds = 86400;

        // How often a run that a command makes looks up.
        private static readonly TimeInterval Slice = TimeInterval.FromMilliseconds(10);

        private readonly IMachine machine;
        private readonly FindingLog findings;
        private GpioPort[] ports = new GpioPort[0];
        private string address;
        private string loss;

        public Kernel(IMachine machine)
        {
            this.machine = machine;
            findings = new FindingLog(this);
        }

        /// <summary>Null until Connect has succeeded.</summary>
        internal Session Session { get; private set; }

        /// <summary>Starts the run. The board is the file that 'lcdsim renode' wrote for the plugin.</summary>
        public void Connect(ReadFilePath board, string hostAndPort, int patienceSeconds = 10)
        {
            Require(Session == null, "this machine has had its run; Clear the emulation to start another");
            Require(machine.LocalTimeSource.ElapsedVirtualTime.Ticks == 0, "Connect must come before the machine starts");
            Require(patienceSeconds > 0 && patienceSeconds <= MaxPatienceSeconds, "the patience must be 1 to 86400 s");
            var clock = new VirtualClock(machine);
            var controllers = new Dictionary<IPeripheral, Controller>();
            foreach(var device in machine.GetPeripheralsOfType<IControlled>())
            {
                device.FindController(controllers);
            }
            var candidates = GpioPort.FindAll(machine);
            var open = Describe(File.ReadAllBytes(board), candidates, clock);
            var token = Environment.GetEnvironmentVariable(TokenVariable);
            KernelStream stream = null;
            try
            {
                address = hostAndPort;
                stream = new KernelStream(
                    address, token == "" ? null : token, TimeSpan.FromSeconds(patienceSeconds), findings.Add, Lose);
                var opened = stream.Open(open);
                Session = new Session(stream, opened, clock, Lose);
                ports = GpioPort.Attach(candidates, opened, this);
            }
            catch(WireException e)
            {
                stream?.Dispose();
                throw new RecoverableException($"lcdsim: the kernel at {address} did not start the run: {e.Message}");
            }
            Repaint();
        }

        /// <summary>Runs the emulation for a virtual time, but stops with an error if the kernel is lost.</summary>
        public void RunFor(TimeInterval duration) => RunUntil(() => false, duration);

        /// <summary>Fails if there has been an error-level finding so far. The run goes on.</summary>
        public void AssertNoErrors()
        {
            RequireKernel();
            Session.CatchUp();
            RequireKernel();
            Require(findings.FirstError == null, findings.FirstError);
        }

        /// <summary>Ends the run, which also judges the board's expectations, and returns the verdict.</summary>
        public string Finish()
        {
            RequireKernel();
            Session.Finish();
            RequireKernel();
            Repaint();
            var report = Session.Report;
            if(report.Text(ReportField.Incomplete) != "")
            {
                return "INCOMPLETE: " + report.Text(ReportField.Incomplete);
            }
            return report.Number(ReportField.Passed) != 0 ? "PASS" : "FAIL: " + findings.FirstError;
        }

        /// <summary>Ends the run, and fails unless it passed.</summary>
        public void AssertPassed()
        {
            var verdict = Finish();
            Require(Session.Report.Number(ReportField.Passed) != 0, verdict);
        }

        /// <summary>The MCU lets go of its pins. The chips have their own reset, and keep their state.</summary>
        public void Reset()
        {
            foreach(var port in ports)
            {
                port.Reset();
            }
        }

        public void Dispose() => Session?.Dispose();

        internal static void Require(bool condition, string otherwise)
        {
            if(!condition)
            {
                throw new RecoverableException("lcdsim: " + otherwise);
            }
        }

        /// <summary>Returns whether the condition held in time. Leaves the emulation paused.</summary>
        internal bool RunUntil(Func<bool> condition, TimeInterval limit)
        {
            RequireKernel();
            var emulation = EmulationManager.Instance.CurrentEmulation;
            emulation.PauseAll();
            var met = condition();
            for(var left = limit; !met && left.Ticks > 0 && loss == null; met = condition())
            {
                var step = left < Slice ? left : Slice;
                emulation.RunFor(step);
                left -= step;
            }
            RequireKernel();
            Repaint();
            return met;
        }

        private static ProtoWriter Describe(byte[] board, GpioPort[] ports, VirtualClock clock)
        {
            var open = new ProtoWriter()
                .Raw(board, board.Length)
                .Text(OpenField.Client, "renode")
                .Number(OpenField.ResolutionPs, clock.StepPs)
                .Flag(OpenField.ExactZero, true);
            foreach(var port in ports)
            {
                // The range is a sint32, whose encoding doubles a positive number.
                open.Nested(OpenField.Signals, new ProtoWriter()
                    .Number(SignalField.Id, port.Signal)
                    .Text(SignalField.Name, port.Name)
                    .Number(SignalField.Left, 2 * (port.Width - 1)));
            }
            return open;
        }

        private void RequireKernel()
        {
            Require(Session != null, "there is no run; use Connect first");
            Require(loss == null, loss);
        }

        private void Repaint()
        {
            foreach(var display in machine.GetPeripheralsOfType<Display>())
            {
                display.Refresh();
            }
        }

        private void Lose(string why)
        {
            var message = $"lost the kernel at {address}: {why}";
            if(Session == null || Interlocked.CompareExchange(ref loss, message, null) != null)
            {
                return;
            }
            this.Log(LogLevel.Error, "{0}; pausing the machine", message);
            // A pause waits for the CPU, which may be waiting for this very thread.
            ThreadPool.QueueUserWorkItem(_ => machine.PauseAndRequestEmulationPause());
        }
    }
}
