namespace LcdSimWire
{
    using System;
    using System.IO;
    using System.Linq;

    /// <summary>Feeds the parsers damaged copies of what a server sent. Only a WireException may come of it.</summary>
    internal sealed class Fuzzer : IFrameListener
    {
        private const int Seed = 9113;
        private const int MostEdits = 4;

        // Frame headers, settings and HPACK are at the two ends of a call.
        private const int EndBytes = 160;

        private ChipOutputs outputs;

        public static string Run(byte[] sound, int rounds)
        {
            new FrameParser(new MemoryStream(sound), new Fuzzer()).Run();
            var random = new Random(Seed);
            var complaints = Enumerable.Range(0, rounds).Select(_ => Parse(Damage(sound, random)));
            return string.Join("|", complaints.Distinct());
        }

        public void OnInitialWindow(int bytes)
        {
        }

        public void OnWindowUpdate(int stream, int bytes)
        {
        }

        public void OnAcknowledge(FrameType type, byte[] payload, int length)
        {
        }

        public void OnWindowUsed(int bytes)
        {
        }

        public void OnMessage(byte[] message)
        {
            var response = new ProtoReader(message);
            outputs = outputs ?? new ChipOutputs(response.Message(SimulateResponseField.Opened));
            var synced = response.Message(SimulateResponseField.Synced);
            outputs.Update(synced);
            outputs.Overlay(0, long.MaxValue, 0);
            synced.Message(SyncedField.Frames).Text(FrameField.Text);
            response.Message(SimulateResponseField.Report).Message(ReportField.Chips).Message(ChipReportField.Frame);
        }

        private static byte[] Damage(byte[] sound, Random random)
        {
            var bytes = sound.ToList();
            for(var edits = 1 + random.Next(MostEdits); edits > 0; edits--)
            {
                var places = new[] { random.Next(bytes.Count), random.Next(EndBytes), bytes.Count - 1 - random.Next(EndBytes) };
                var at = places[random.Next(places.Length)];
                var replacements = new[]
                {
                    new byte[0],
                    new[] { (byte)(bytes[at] ^ 1 << random.Next(8)) },
                    new[] { (byte)random.Next(256) },
                    new[] { byte.MaxValue },
                    new[] { bytes[at], (byte)random.Next(256) },
                };
                bytes.RemoveAt(at);
                bytes.InsertRange(at, replacements[random.Next(replacements.Length)]);
            }
            return bytes.ToArray();
        }

        private static string Parse(byte[] bytes)
        {
            try
            {
                new FrameParser(new MemoryStream(bytes), new Fuzzer()).Run();
                return "accepted";
            }
            catch(WireException e)
            {
                return new string(e.Message.Where(c => c == ' ' || c == '/' || (c >= 'A' && c <= 'z')).ToArray());
            }
        }
    }
}
