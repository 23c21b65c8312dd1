namespace Antmicro.Renode.Peripherals.LcdSim
{
    using System.IO;
    using System.Linq;
    using Antmicro.Renode.Backends.Display;
    using Antmicro.Renode.Core;
    using Antmicro.Renode.Peripherals.Video;
    using Antmicro.Renode.Time;
    using Antmicro.Renode.Utilities;
    using LcdSimWire;

    /// <summary>One chip's glass as a video peripheral: a row for each COM pin, a pixel for each dot.</summary>
    public sealed class Display : AutoRepaintingVideo
    {
        private const int BytesPerPixel = 3;
        private const byte On = 0x00;
        private const byte Unknown = 0x80;
        private const byte Off = 0xFF;

        private readonly Kernel kernel;
        private readonly int chip;

        public Display(IMachine machine, Kernel kernel, int chip) : base(machine)
        {
            this.kernel = kernel;
            this.chip = chip;
        }

        /// <summary>The lines of a character display.</summary>
        public string Text() => string.Join("\n", Lines(FrameField.Text));

        /// <summary>The dots: # on, . off, ? unknown.</summary>
        public string Pixels() => string.Join("\n", Lines(FrameField.Pixels));

        /// <summary>Writes the present picture as a PNG file that FrameBufferTester can wait for.</summary>
        public void SaveScreenshot(WriteFilePath path)
        {
            Repaint();
            using(Stream png = TakeScreenshot().ToPng(), file = File.Create(path))
            {
                png.CopyTo(file);
            }
        }

        /// <summary>Runs the emulation until a line holds the text, and fails if that takes too long.</summary>
        public void WaitForText(string text, TimeInterval timeout)
        {
            var shown = kernel.RunUntil(() => Lines(FrameField.Text).Any(line => line.Contains(text)), timeout);
            Kernel.Require(shown, $"'{text}' did not appear; the display shows:\n{Text()}");
        }

        /// <summary>The glass outlives a reset of the MCU.</summary>
        public override void Reset()
        {
        }

        internal void Refresh()
        {
            Repaint();
            DoRepaint();
        }

        protected override void Repaint()
        {
            var frame = kernel.Session?.Frame(chip);
            var cellWidth = (int)(frame?.Number(FrameField.CellWidth) ?? 0);
            var rows = frame?.Texts(FrameField.Pixels).Select(row => SetCellsApart(row, cellWidth)).ToArray();
            if(rows == null || rows.Length == 0)
            {
                return;
            }
            var width = rows.Max(row => row.Length);
            if(width != Width || rows.Length != Height)
            {
                Reconfigure(width, rows.Length, PixelFormat.RGB888);
            }
            var at = 0;
            foreach(var dot in rows.SelectMany(row => row.PadRight(width, '.')))
            {
                for(var channel = 0; channel < BytesPerPixel; channel++)
                {
                    buffer[at++] = dot == '#' ? On : dot == '.' ? Off : Unknown;
                }
            }
        }

        private static string SetCellsApart(string row, int cellWidth)
        {
            for(var at = cellWidth; cellWidth > 0 && at < row.Length; at += cellWidth + 1)
            {
                row = row.Insert(at, ".");
            }
            return row;
        }

        private string[] Lines(int field) => kernel.Session?.Frame(chip)?.Texts(field).ToArray() ?? new string[0];
    }
}
