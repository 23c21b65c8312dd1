namespace Antmicro.Renode.Peripherals.LcdSim
{
    using System;
    using System.Collections.Generic;
    using System.Linq;
    using Antmicro.Renode.Core;
    using Antmicro.Renode.Peripherals.GPIOPort;
    using LcdSimWire;

    /// <summary>One of the machine's GPIO ports, which the board knows as a signal of the same name.</summary>
    internal abstract class GpioPort
    {
        protected const int MaxWidth = 64;

        private ulong sentValue;
        private ulong sentReleased;
        private bool sentAny;

        protected GpioPort(IMachine machine, BaseGPIOPort port)
        {
            Machine = machine;
            Port = port;
            Name = machine.GetLocalName(port);
            Width = Math.Min(MaxWidth, port.Connections.Keys.Max() + 1);
        }

        public int Signal { get; private set; }

        public string Name { get; }

        public int Width { get; }

        protected IMachine Machine { get; }

        protected BaseGPIOPort Port { get; }

        protected Kernel Kernel { get; private set; }

        protected ulong Wired { get; private set; }

        /// <summary>The lines that a chip can drive.</summary>
        protected ulong Answering { get; private set; }

        /// <summary>The lines that a chip or the board pulls up.</summary>
        protected ulong PulledUp { get; private set; }

        /// <summary>In order of name, so that their ids are the same in every run.</summary>
        public static GpioPort[] FindAll(IMachine machine)
        {
            var ports = machine.GetPeripheralsOfType<BaseGPIOPort>()
                .Distinct()
                .Where(port => port.Connections.Count > 0 && machine.TryGetLocalName(port, out var _))
                .Select(port => Create(machine, port))
                .OrderBy(port => port.Name, StringComparer.Ordinal)
                .ToArray();
            for(var id = 0; id < ports.Length; id++)
            {
                ports[id].Signal = id;
            }
            return ports;
        }

        /// <summary>Starts to follow the ports that the board wires, and returns them.</summary>
        public static GpioPort[] Attach(GpioPort[] ports, ProtoReader opened, Kernel kernel)
        {
            var attached = new List<GpioPort>();
            foreach(var wired in opened.Messages(OpenedField.Signals))
            {
                var port = ports.FirstOrDefault(candidate => candidate.Signal == wired.Number(WiredSignalField.Id))
                    ?? throw new WireException("it wired a signal that the machine lacks");
                port.Kernel = kernel;
                port.Wired = (ulong)wired.Number(WiredSignalField.Wired);
                port.Answering = (ulong)wired.Number(WiredSignalField.Driven);
                port.PulledUp = (ulong)wired.Number(WiredSignalField.PulledUp);
                port.Follow();
                attached.Add(port);
            }
            return attached.ToArray();
        }

        public abstract void Reset();

        /// <summary>Sends the port's present state, and from then on each change.</summary>
        protected abstract void Follow();

        protected void Publish(ulong value, ulong released, bool newStore)
        {
            released &= Wired;
            value &= Wired & ~released;
            if(value != sentValue || released != sentReleased || !sentAny)
            {
                sentValue = value;
                sentReleased = released;
                sentAny = true;
                Kernel.Session.Change(Signal, value, released, newStore);
            }
        }

        // By name, so that the plugin compiles on a Renode that has renamed these classes.
        private static GpioPort Create(IMachine machine, BaseGPIOPort port)
        {
            switch(port.GetType().Name)
            {
            case "STM32_GPIOPort":
                return new Stm32Port(machine, port);
            case "NRF52840_GPIO":
                return new Nrf52Port(machine, port);
            default:
                return new OutputOnlyPort(machine, port);
            }
        }
    }
}
