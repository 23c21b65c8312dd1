namespace LcdSimWire
{
    using System;
    using System.Collections.Concurrent;
    using System.Collections.Generic;
    using System.IO;
    using System.Linq;

    /// <summary>Lets the Java tests use the plugin's client: a command on each line, and a line in answer.</summary>
    internal sealed class Probe
    {
        // An ML9044 on the lines of one signal.
        private const ulong Rs0 = 1, Rw = 2, E = 4, Data = 0xFF00;
        private const int DataShift = 8, Width = 16;
        private const long Us = 1000000;

        private readonly BlockingCollection<string> losses = new BlockingCollection<string>();
        private readonly ConcurrentQueue<string> findings = new ConcurrentQueue<string>();
        private KernelStream stream;
        private ChipOutputs outputs;
        private long nowPs;

        public static void Main()
        {
            var probe = new Probe();
            for(string line; (line = Console.ReadLine()) != null;)
            {
                try
                {
                    Console.WriteLine(probe.Execute(line.Split('\t')));
                }
                catch(WireException e)
                {
                    Console.WriteLine("failed: " + e.Message.Replace('\n', ' '));
                }
            }
        }

        private static string Headers(string hex)
        {
            var block = Enumerable.Range(0, hex.Length / 2).Select(i => Convert.ToByte(hex.Substring(2 * i, 2), 16));
            var headers = new SortedDictionary<string, string>(StringComparer.Ordinal);
            Hpack.Decode(block.ToArray(), hex.Length / 2, headers);
            return string.Join(" ", headers.Select(header => header.Key + "=" + header.Value));
        }

        private string Execute(string[] words)
        {
            switch(words[0])
            {
            case "open":
                return Open(words[1], words[2] == "" ? null : words[2], int.Parse(words[3]), File.ReadAllBytes(words[4]));
            case "write":
                return Write(words[1] == "data" ? Rs0 : 0, int.Parse(words[2]), int.Parse(words[3]));
            case "status":
                return ReadStatus();
            case "text":
                return stream.Sync(nowPs, true).Message(SyncedField.Frames).Texts(FrameField.Text).First().TrimEnd();
            case "finish":
                var report = stream.Finish(nowPs, "");
                return $"passed={report.Number(ReportField.Passed)} found={string.Join(",", findings.Distinct())}";
            case "loss":
                return losses.Take();
            case "headers":
                return Headers(words[1]);
            case "fuzz":
                return Fuzzer.Run(File.ReadAllBytes(words[1]), int.Parse(words[2]));
            default:
                throw new ArgumentException(words[0]);
            }
        }

        private string Open(string address, string token, int patienceSeconds, byte[] open)
        {
            stream = new KernelStream(address, token, TimeSpan.FromSeconds(patienceSeconds),
                finding => findings.Enqueue(finding.Text(FindingField.Rule)), losses.Add);
            var signal = new ProtoWriter().Text(SignalField.Name, "port").Number(SignalField.Left, 2 * (Width - 1));
            outputs = new ChipOutputs(stream.Open(new ProtoWriter().Raw(open, open.Length).Nested(OpenField.Signals, signal)));
            Drive(0, 0, 0);
            return "ok";
        }

        /// <summary>Writes a byte some times, with a pause that outlasts any instruction.</summary>
        private string Write(ulong register, int value, int times)
        {
            var lines = register | (ulong)value << DataShift;
            for(var i = 0; i < times; i++)
            {
                Drive(5000 * Us, lines, 0);
                Drive(Us, lines | E, 0);
                Drive(Us, lines, 0);
                if(stream.Batch.IsFull)
                {
                    stream.Flush();
                }
            }
            nowPs += 5000 * Us;
            return "ok";
        }

        private string ReadStatus()
        {
            Drive(0, Rw, Data);
            Drive(Us, Rw | E, Data);
            outputs.Update(stream.Sync(nowPs, false));
            var status = outputs.Overlay(0, nowPs + Us, 0) >> DataShift;
            stream.Batch.Sample(nowPs + Us, 0, Data);
            Drive(2 * Us, Rw, Data);
            return status.ToString();
        }

        private void Drive(long afterPs, ulong value, ulong released)
        {
            nowPs += afterPs;
            stream.Batch.Change(nowPs, 0, value, released);
        }
    }
}
