import AsyncStorage from '@react-native-async-storage/async-storage'
import NetInfo from '@react-native-community/netinfo'
import { createOutbox, type Outbox } from '@sideload/react/outbox'
import { onlineManager } from '@tanstack/react-query'
import { client } from './api'
import { queryClient } from './providers'

export async function openOutbox(userId: string): Promise<Outbox> {
  onlineManager.setOnline((await NetInfo.fetch()).isConnected !== false)
  return createOutbox(client, { queryClient, owner: userId, storage: AsyncStorage })
}
