namespace Antmicro.Renode.Peripherals.LcdSim
{
    using Antmicro.Renode.Peripherals.Bus;

    /// <summary>A chip on an external 8080 or 6800 bus. A wide access makes several cycles, low byte first.</summary>
    [AllowedTranslations(AllowedTranslation.WordToByte | AllowedTranslation.DoubleWordToByte)]
    public sealed class Window : IBytePeripheral
    {
        private readonly Kernel kernel;
        private readonly int[] chips;
        private readonly int[] addressBits;
        private readonly Waveform waveform;
        private readonly byte[] data = new byte[1];

        /// <param name="addressBits">The bits of an address that drive the register select pins, lowest pin first.</param>
        public Window(Kernel kernel, int chip, string addressBits, long setupPs, long strobePs, long holdPs, bool drivesSelect)
        {
            this.kernel = kernel;
            this.addressBits = Numbers.Parse(addressBits);
            chips = new[] { chip };
            waveform = Waveform.Parallel(setupPs, strobePs, holdPs, drivesSelect);
        }

        public byte ReadByte(long offset) => Cycle(offset, 0, true);

        public void WriteByte(long offset, byte value) => Cycle(offset, value, false);

        public void Reset()
        {
        }

        private byte Cycle(long offset, byte value, bool read)
        {
            var address = 0;
            for(var pin = 0; pin < addressBits.Length; pin++)
            {
                address |= (int)(offset >> addressBits[pin] & 1) << pin;
            }
            data[0] = value;
            return kernel.Session?.Transfer(chips, address, data, read, waveform) ?? 0;
        }
    }
}
