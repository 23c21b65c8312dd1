namespace Antmicro.Renode.Peripherals.LcdSim
{
    using System.Collections.Generic;
    using System.Linq;
    using Antmicro.Renode.Core;
    using Antmicro.Renode.Logging;
    using Antmicro.Renode.Peripherals.I2C;

    /// <summary>A chip on an I2C controller. Renode hands over a message whole, once it has ended.</summary>
    public sealed class I2cDevice : II2CPeripheral, IControlled
    {
        private const long Stm32Ccr = 0x1C;
        private const uint CcrFast = 0x8000, CcrDuty16To9 = 0x4000, CcrCount = 0x0FFF;

        private const long NrfFrequency = 0x524;
        private const uint Nrf100Kbps = 0x01980000, Nrf250Kbps = 0x04000000;
        private const uint NrfTwi400Kbps = 0x06680000, NrfTwim400Kbps = 0x06400000;

        // The TWI's "400 kbps" is 39 cycles of 16 MHz, or 410.256 kHz.
        private const long Period100KbpsPs = 10000000, Period400KbpsPs = 2500000, PeriodTwi400KbpsPs = 2437500;

        private readonly IMachine machine;
        private readonly Kernel kernel;
        private readonly int[] chips;
        private readonly int address;
        private readonly long coreHz;
        private readonly long dataDelayPs;
        private readonly long statedPeriodPs;
        private Controller controller;

        /// <param name="periodPs">The board's clock period; 0 takes it from the registers.</param>
        public I2cDevice(IMachine machine, Kernel kernel, int chip, int address, long coreHz, long dataDelayPs, long periodPs = 0)
        {
            this.machine = machine;
            this.kernel = kernel;
            this.address = address;
            this.coreHz = coreHz;
            this.dataDelayPs = dataDelayPs;
            chips = new[] { chip };
            statedPeriodPs = periodPs;
        }

        public void Write(byte[] data) => Transfer(data, false);

        /// <summary>None of the chips sends data over I2C, so the released line reads high.</summary>
        public byte[] Read(int count = 1)
        {
            Transfer(new byte[count], true);
            return Enumerable.Repeat(byte.MaxValue, count).ToArray();
        }

        /// <summary>Not every controller calls this, so each message is taken to end with STOP.</summary>
        public void FinishTransmission()
        {
        }

        public void Reset() => controller?.Reset();

        void IControlled.FindController(Dictionary<IPeripheral, Controller> found)
        {
            controller = Controller.Of(machine, this, coreHz, found);
            controller.RequireOneSource(statedPeriodPs > 0, "i2c");
        }

        // Half and half, except that a fast clock is low for 3/5 of its period, as fast mode needs.
        private Waveform FromStated(long periodPs)
        {
            var highPs = periodPs < Period100KbpsPs ? periodPs * 2 / 5 : periodPs / 2;
            return Waveform.I2c(highPs, periodPs - highPs, dataDelayPs);
        }

        private void Transfer(byte[] data, bool read)
        {
            if(kernel.Session == null)
            {
                return;
            }
            var waveform = controller.IsStm32F4 ? FromStm32() : controller.IsNrf52 ? FromNrf52() : FromStated(statedPeriodPs);
            if(waveform == null)
            {
                this.Log(LogLevel.Warning, "a message was not sent: the I2C controller has no clock");
                return;
            }
            kernel.Session.Transfer(chips, address, data, read, waveform);
        }

        private Waveform FromStm32()
        {
            var ccr = controller.Read(Stm32Ccr);
            var cycles = (ccr & CcrCount) * controller.ApbDivider;
            var fast = (ccr & CcrFast) != 0;
            var is16To9 = fast && (ccr & CcrDuty16To9) != 0;
            var highPs = controller.CyclesPs(cycles * (is16To9 ? 9 : 1));
            var lowPs = controller.CyclesPs(cycles * (is16To9 ? 16 : fast ? 2 : 1));
            return cycles == 0 ? null : Waveform.I2c(highPs, lowPs, dataDelayPs);
        }

        private Waveform FromNrf52()
        {
            var frequency = controller.Written(NrfFrequency, Nrf250Kbps);
            var periodPs = frequency == Nrf100Kbps ? Period100KbpsPs
                : frequency == NrfTwi400Kbps ? PeriodTwi400KbpsPs
                : frequency == NrfTwim400Kbps ? Period400KbpsPs
                : Controller.NrfPeriodPs(frequency);
            return periodPs == 0 ? null : Waveform.I2c(periodPs / 2, periodPs - periodPs / 2, dataDelayPs);
        }
    }
}
